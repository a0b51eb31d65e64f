import { Body, Controller, Get, Param, Post, SerializeOptions } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { Database } from './database.js';
import { CreateOwnerDto, Owner } from './generated/dto/index.js';

@Controller('owners')
@SerializeOptions({ type: Owner })
export class OwnersController {
  constructor(private readonly db: Database) {}

  @Post()
  @ApiCreatedResponse({ type: Owner })
  create(@Body() data: CreateOwnerDto): Promise<Owner> {
    return this.db.owner.create({ data, include: { pets: true } });
  }

  @Get(':email')
  @ApiOkResponse({ type: Owner })
  read(@Param('email') email: string): Promise<Owner> {
    return this.db.owner.findUniqueOrThrow({ where: { email }, include: { pets: true } });
  }
}
