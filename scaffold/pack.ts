import { attribute, definePack, definePlugin, key, literal, z } from 'prisma-emit';

/** Lets a schema say `/// @MyPack.label("Full name")` above a field. */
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

  // TypeScript decides what goes into each file. The template only lays it out.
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
