import { servePrisma } from './prisma.js';

servePrisma();
