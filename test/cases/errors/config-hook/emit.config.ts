export default {
  beforeAll: (schema) => schema.models,
};
