import {
  Body,
  Controller,
  Get,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  SerializeOptions,
} from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { Database } from './database.js';
import { CreatePetDto, Pet, UpdatePetDto } from './generated/dto/index.js';

@Controller('pets')
@SerializeOptions({ type: Pet })
export class PetsController {
  constructor(private readonly db: Database) {}

  @Post()
  @ApiCreatedResponse({ type: Pet })
  create(@Body() data: CreatePetDto): Promise<Pet> {
    return this.db.pet.create({ data, include: { owner: true } });
  }

  @Patch(':id')
  @ApiOkResponse({ type: Pet })
  update(@Param('id', ParseIntPipe) id: number, @Body() data: UpdatePetDto): Promise<Pet> {
    return this.db.pet.update({ where: { id }, data, include: { owner: true } });
  }

  @Get(':id')
  @ApiOkResponse({ type: Pet })
  read(@Param('id', ParseIntPipe) id: number): Promise<Pet> {
    return this.db.pet.findUniqueOrThrow({ where: { id }, include: { owner: true } });
  }
}
