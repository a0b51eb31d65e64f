export default {
  option: { width: 80 },
};
