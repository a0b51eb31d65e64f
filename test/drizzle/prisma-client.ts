import { expect } from 'vitest';
import { CLIENT_BLOCK, Project, schemaOf } from '../support/project.js';
import { sampleModels } from './samples.js';

const clients = new Map();

/** The real Prisma Client for a provider's samples. */
export async function clientClass(provider) {
  if (!clients.has(provider)) {
    const project = new Project({
      'schema.prisma': schemaOf(provider, sampleModels(provider)) + CLIENT_BLOCK,
    });
    const { status, output } = await project.prismaGenerate('--generator', 'client');
    expect(status, output).toBe(0);
    clients.set(provider, (await project.import('client/client.ts')).PrismaClient);
  }
  return clients.get(provider);
}
