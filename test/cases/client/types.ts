export interface Diet {
  food: 'wet' | 'dry';
  grams?: number[];
}
export type Grams = number & { readonly unit: 'g' };
export type OwnerId = string & { readonly of: 'owner' };

declare global {
  namespace PrismaJson {
    type Diet = import('./types.js').Diet;
    type Grams = import('./types.js').Grams;
    type OwnerId = import('./types.js').OwnerId;
  }
}
