import { z } from 'prisma-emit';
export default { name: 'needs', templates: new URL('./a/', import.meta.url), options: z.object({ table: z.string() }), plan: () => [] };
