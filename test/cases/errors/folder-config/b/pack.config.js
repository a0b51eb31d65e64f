export default {
  options: { width: null },
};
