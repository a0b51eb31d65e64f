export default { namespace: 'B', methods: { c: { parameters: { _: { type: 'text' } } } } };
