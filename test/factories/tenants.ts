/** Models whose foreign keys share `orgId`. The id of a project is unique by itself, and that of a user is not. */
export const TENANT_MODELS = `
model Org {
  id       Int       @id @default(autoincrement())
  name     String
  users    User[]
  projects Project[]
  tasks    Task[]
}

model User {
  orgId     Int
  id        String   @default(cuid())
  managerId String?
  org       Org      @relation(fields: [orgId], references: [id])
  manager   User?    @relation("manager", fields: [orgId, managerId], references: [orgId, id])
  reports   User[]   @relation("manager")
  written   Task[]   @relation("author")
  assigned  Task[]   @relation("assignee")
  profile   Profile?
  notes     Note[]

  @@id([orgId, id])
}

model Profile {
  orgId  Int
  userId String
  user   User   @relation(fields: [orgId, userId], references: [orgId, id])
  notes  Note[]

  @@id([orgId, userId])
}

model Note {
  id      Int     @id @default(autoincrement())
  orgId   Int
  userId  String
  user    User    @relation(fields: [orgId, userId], references: [orgId, id])
  profile Profile @relation(fields: [orgId, userId], references: [orgId, userId], map: "profile")
}

model Project {
  id    Int    @id @default(autoincrement())
  orgId Int
  org   Org    @relation(fields: [orgId], references: [id])
  tasks Task[]

  @@unique([orgId, id])
}

model Task {
  id         Int     @id @default(autoincrement())
  orgId      Int
  projectId  Int
  authorId   String
  assigneeId String?
  org        Org     @relation(fields: [orgId], references: [id])
  project    Project @relation(fields: [orgId, projectId], references: [orgId, id])
  author     User    @relation("author", fields: [orgId, authorId], references: [orgId, id])
  assignee   User?   @relation("assignee", fields: [orgId, assigneeId], references: [orgId, id])
}
`;
