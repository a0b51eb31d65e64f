export default {
  namespace: 'C'
  methods: {},
};
