export default {
  namespace: 'Audit',
  methods: { keep: { parameters: { _: { type: 'number' }, reasons: { type: 'string[]' } } } },
};
