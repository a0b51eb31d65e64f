export namespace Prisma {
  export type $PetPayload = {
    scalars: {
      diet: Document
    }
  }
}
