export default {
  packs: ['kysely'],
  kysely_camelCase: 'yes',
  kysely: { camelCase: true },
  exclude: [/Draft$/],
  hooks: {},
  afterall() {},
  beforeAll: true,
};
