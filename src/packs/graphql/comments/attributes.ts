import * as z from 'zod';
import { definePlugin } from '../../../pack/api.js';

export const graphqlName = z
  .string()
  .regex(/^(?!__)[A-Za-z_]\w*$/, 'Give it a GraphQL name: ASCII letters, digits and `_`.');
const purposes = z.array(z.enum(['create', 'update', 'where', 'orderBy']));

/** The `@TypeGraphQL.*` attributes, which both packs read. */
export const typeGraphql = definePlugin({
  namespace: 'TypeGraphQL',
  methods: {
    type: {
      targets: { block: true },
      parameters: z.object({ name: graphqlName.optional(), plural: graphqlName.optional() }),
    },
    field: { parameters: z.object({ name: graphqlName }) },
    omit: {
      targets: { field: true, block: true },
      repeatable: true,
      hides: true,
      parameters: z
        .object({
          output: z.boolean().optional(),
          input: z.union([z.boolean(), purposes]).optional(),
        })
        .refine(
          ({ output, input }) => output !== undefined || input !== undefined,
          'Name a side: `output: true`, `input: true`, or both.',
        ),
    },
  },
});
