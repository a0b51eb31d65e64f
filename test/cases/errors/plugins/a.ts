export default { namespace: 'Audit', methods: {} };
