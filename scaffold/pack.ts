import { attribute, definePack, definePlugin, key, literal, z } from 'prisma-emit';

/** Allows `/// @MyPack.label("Full name")` above a field in the schema. */
const plugin = definePlugin({
  namespace: 'MyPack',
  methods: {
    label: { parameters: { text: { type: 'string', required: true } } },
  },
});

export default definePack({
  name: 'myPack',
  templates: new URL('./templates/', import.meta.url),
  options: z.object({ fileName: z.string().default('labels.ts') }),
  plugins: [plugin],

  // This function decides what goes into each file. The template only formats it.
  plan({ schema, options }) {
    const models = schema.models.map((model) => ({
      key: key(model.name),
      fields: model.fields.map((field) => ({
        key: key(field.name),
        label: literal(attribute(field, plugin, 'label')?.text ?? field.name),
      })),
    }));
    return [{ path: options.fileName, template: 'labels', view: { models } }];
  },
});
