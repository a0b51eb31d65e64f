import {
  attribute,
  code,
  columnSqlType,
  definePack,
  definePlugin,
  defineSymbol,
  type FieldContext,
  literal,
  nativeTypeOf,
  object,
  type Schema,
  symbols,
  warning,
  z,
} from 'prisma-emit';

const api = definePlugin({
  namespace: 'Api',
  methods: {
    route: {
      targets: { block: true },
      parameters: z.object({ methods: z.array(z.enum(['GET', 'POST'])).default(['GET']) }),
    },
  },
});
const routesSymbol = defineSymbol('routes.table');

function describe({ type }: FieldContext, { provider }: Schema): string | null {
  return type.kind === 'scalar' ? nativeTypeOf(type, provider).name : null;
}

export default definePack({
  name: 'routes',
  templates: new URL('./templates/', import.meta.url),
  options: z.object({ base: z.string().default('/api') }),
  plugins: [api],
  filters: { plural: (word) => `${word}s` },
  plan({ schema, options, project, report }) {
    if (!project.optionsOf('zod')) report(warning('no-zod', schema.at, 'Zod is off.', 'Turn it on.'));
    const routes = schema.models.flatMap((model) => {
      const route = attribute(model, api, 'route');
      const [id] = model.fields;
      if (!route || !id) return [];
      const settings = object({
        methods: literal(route.methods),
        body: symbols.zod.schema(model.name, 'create'),
        table: symbols.drizzle.table(model.name),
        id: literal([describe(id, schema), columnSqlType(id, schema)]),
      });
      return { model: model.name, settings: code`${settings} as const` };
    });
    const name = routesSymbol.declare('', 'routes');
    return [{ path: 'routes.ts', template: 'routes', view: { name, base: options.base, routes } }];
  },
});
