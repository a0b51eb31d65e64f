export default {
  namespace: 'Audit',
  methods: {
    keep: { parameters: { _: { type: 'number', required: true }, reasons: { type: 'string[]' } } },
    table: { targets: { block: true }, parameters: { name: { type: 'string', required: true } } },
    skip: { targets: { field: true, block: true } },
  },
};
