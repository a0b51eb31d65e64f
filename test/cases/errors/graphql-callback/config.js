export default {
  graphql_shouldHideField() {
    throw new Error('Not yet.');
  },
};
