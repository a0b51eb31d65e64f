export default {
  filters: { shout: 'loud' },
};
