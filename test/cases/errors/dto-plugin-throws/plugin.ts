import { BaseGenerator } from 'prisma-emit/dto';

export class Broken extends BaseGenerator {
  async generate() {
    throw new Error('no luck');
  }
}
