import { code, definePlugin, imported, literal } from 'prisma-emit';

const authorized = imported('Authorized', { from: 'type-graphql' });

/** `@Access.role("admin")`: only that role may read the field. */
export default definePlugin({
  namespace: 'Access',
  methods: {
    role: {
      parameters: { _: { type: 'string', required: true } },
      decorators: ({ _: role }, site) =>
        site.role === 'output' ? code`${authorized}(${literal(role)})` : null,
    },
  },
});
