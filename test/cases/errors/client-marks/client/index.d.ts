export namespace Prisma {}
