import { ClassSerializerInterceptor, Module, ValidationPipe } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE, NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Database, DatabaseErrors } from './database.js';
import { OwnersController } from './owners.controller.js';
import { PetsController } from './pets.controller.js';

const validation = new ValidationPipe({
  transform: true,
  whitelist: true,
  forbidNonWhitelisted: true,
});

@Module({
  controllers: [OwnersController, PetsController],
  providers: [
    Database,
    { provide: APP_PIPE, useValue: validation },
    { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor },
    { provide: APP_FILTER, useClass: DatabaseErrors },
  ],
})
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
const about = new DocumentBuilder().setTitle('Kennel').build();
SwaggerModule.setup('api', app, SwaggerModule.createDocument(app, about));
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
console.log(`${await app.getUrl()}/api`);
