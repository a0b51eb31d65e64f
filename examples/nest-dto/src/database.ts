import {
  type ArgumentsHost,
  Catch,
  ConflictException,
  Injectable,
  NotFoundException,
} from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { Prisma, PrismaClient } from './generated/client/client.js';

@Injectable()
export class Database extends PrismaClient {
  constructor() {
    super({ adapter: new PrismaBetterSqlite3({ url: 'file:kennel.db' }) });
  }
}

/** What only the database can know: a row is missing, or a key is taken. */
@Catch(Prisma.PrismaClientKnownRequestError)
export class DatabaseErrors extends BaseExceptionFilter {
  override catch(error: Prisma.PrismaClientKnownRequestError, host: ArgumentsHost): void {
    if (error.code === 'P2025') super.catch(new NotFoundException(), host);
    else super.catch(error.code === 'P2002' ? new ConflictException() : error, host);
  }
}
