export default {
  name: 'throws',
  templates: new URL('./a/', import.meta.url),
  plan: ({ schema }) => schema.modles.map(() => []),
};
