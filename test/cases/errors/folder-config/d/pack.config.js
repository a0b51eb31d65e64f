export default {
  options: { width: 80, height: 24 },
};
