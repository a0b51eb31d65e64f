import { BaseGenerator } from 'prisma-emit/dto';

export class Rival extends BaseGenerator {
  async generate() {
    return [{ path: 'pet.entity.ts', content: '' }];
  }
}

export class Astray extends BaseGenerator {
  async generate() {
    return [{ path: '../../pet.ts', content: '' }];
  }
  async afterAll() {
    return 'done';
  }
}

export const plain = 1;
