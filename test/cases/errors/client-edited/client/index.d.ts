// Types changed by prisma-emit (1).
export namespace Prisma {}
