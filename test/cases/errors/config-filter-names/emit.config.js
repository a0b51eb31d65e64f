export default {
  filters: {
    camelCase: (text) => text,
    plural: 's',
  },
};
