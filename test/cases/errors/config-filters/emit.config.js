export default {
  filters: {
    lost: () => {},
    later: async (text) => text,
    broken: (text) => text.toUppercase(),
  },
};
