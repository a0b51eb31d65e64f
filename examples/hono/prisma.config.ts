import { defineConfig } from 'prisma/config';

export default defineConfig({ datasource: { url: 'file:kennel.db' } });
