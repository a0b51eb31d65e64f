"""Uses the generated models. `checks.py FUNCTION ARGUMENT...` prints what that function returns, as JSON."""

import ast
import datetime as dt
import enum
import importlib
import json
import pathlib
import re
import sys
import uuid
import warnings
from decimal import Decimal

import sqlalchemy as sa
from sqlalchemy.orm import Session

warnings.simplefilter('error', sa.exc.SAWarning)
sys.path.insert(0, '.')

KATHMANDU = dt.timezone(dt.timedelta(hours=5, minutes=45))


def connect(url):
    engine = sa.create_engine(url)
    if engine.name == 'sqlite':
        sa.event.listen(engine, 'connect', lambda driver, _: driver.execute('PRAGMA foreign_keys = ON'))
    return importlib.import_module('generated'), engine


def plain(value):
    """What JSON cannot hold, as text that starts with its type."""
    match value:
        case enum.Enum():
            return f'enum {value.name}'
        case Decimal():
            return 'decimal ' + re.sub(r'(\.\d*[1-9])0+$|\.0+$', r'\1', f'{value:f}')
        case dt.datetime() | dt.time():
            return f'{type(value).__name__} {value.isoformat(timespec="milliseconds")}'
        case dt.date():
            return f'date {value}'
        case bytes():
            return f'bytes {value.hex()}'
        case list():
            return [plain(item) for item in value]
        case int() if abs(value) > 2**53:
            return f'int {value}'
        case None | int() | float() | str() | dict():
            return value
    return str(value)


def columns_of(row):
    return {key: getattr(row, key) for key in sa.inspect(type(row)).column_attrs.keys()}


def copy_rows(url):
    """Gives each Row, and inserts a copy whose times are in another zone."""
    m, engine = connect(url)
    with Session(engine) as session, session.begin():
        rows = [columns_of(row) for row in session.scalars(sa.select(m.Row).order_by(m.Row.id))]
        for row in rows:
            moved = {
                key: value.astimezone(KATHMANDU)
                for key, value in row.items()
                if isinstance(value, dt.datetime) and 1900 < value.year < 9999
            }
            session.add(m.Row(**row | moved | {'id': row['id'] + 100}))
    names = {key: column.name for key, column in sa.inspect(m.Row).columns.items()}
    return [{names[key]: plain(value) for key, value in row.items()} for row in rows]


def relations(url):
    """Follows the relations of what Prisma Client wrote, and then writes the like."""
    m, engine = connect(url)
    with Session(engine) as session, session.begin():
        ann = session.scalars(sa.select(m.User).filter_by(email='ann')).one()
        seen = {
            'role': ann.role.name,
            'mentor': ann.mentor.email,
            'pupils': [user.email for user in ann.mentor.pupils],
            'follows': [user.email for user in ann.follows],
            'followers': [user.email for user in ann.followers],
            'posts': [[post.title, post.reviewer.email, post.tags[0].id] for post in ann.posts],
            'reviews': [post.title for post in ann.reviews],
            'profile': ann.profile.user.email,
            'found': session.scalar(sa.select(m.User.email).filter_by(id=ann.id, created_at=ann.created_at)),
        }
        ann.role = m.Role.None_
        eve = m.User(email='eve', mentor=ann, follows=[ann], profile=m.Profile())
        eve.posts.append(m.Post(title='Second', reviewer=ann, tags=[m.Tag(id='python')]))
        shelf = m.Shelf(room=1, number=2)
        session.add_all([eve, m.Book(id=1, shelf=shelf, sequel=m.Book(id=2, shelf=shelf))])
        base = m.Base_(id=1, class__='a', class_='b', from_='c', metadata_='d', str_='e', fooBar=1, foo_bar=2)
        base.list_ = [m.List(id=1, text=[m.Text(id=1)], class_=m.Class(id=1))]
        base.enum_, base.warning = m.Enum(), m.Warning()
        session.add(base)
        gone = m.User(email='gone', posts=[m.Post(title='Gone')], profile=m.Profile())
        session.add(gone)
        session.flush()
        session.delete(gone)
    return seen


def defaults(url):
    m, engine = connect(url)
    with Session(engine) as session, session.begin():
        session.add(row := m.Defaults())
        session.flush()
        session.refresh(row)
        return {'since': plain(row.since), 'versions': [uuid.UUID(text).version for text in (row.v4, row.v7)]}


def describe(table, dialect, is_reflected):
    def type_of(column):
        text = column.type.compile(dialect)
        if dialect.name == 'sqlite':
            # Only the affinity counts.
            return re.sub(r'^VARCHAR.*', 'TEXT', text).replace('DOUBLE', 'REAL').replace('JSONB', 'JSON').replace('JSON', 'NUMERIC')
        if dialect.name == 'postgresql':
            return text.replace('public.', '')
        # MariaDB reports display widths, and has JSON as a name for LONGTEXT.
        text = re.sub(r' (CHARACTER SET|COLLATE) \w+|(?<=INT)\(\d+\)|(?<=INTEGER)\(\d+\)|(?<=YEAR)\(4\)', '', text)
        return {'BOOL': 'TINYINT', 'JSON': 'LONGTEXT'}.get(text, text.replace('NUMERIC', 'DECIMAL'))

    def names(columns):
        return [column.name for column in columns]

    def target(part):
        # SQLAlchemy cannot follow a reflected key to a column with a dot in its name.
        return part.target_fullname if is_reflected else f'{part.column.table.fullname}.{part.column.name}'

    def action(name):
        # MySQL has one behaviour under both names.
        return 'NO ACTION' if not name or (name, dialect.name) == ('RESTRICT', 'mysql') else name

    return {
        'columns': {column.name: [type_of(column), column.nullable] for column in table.columns},
        'defaults': sorted(c.name for c in table.columns if c.server_default is not None and not c.primary_key),
        'primaryKey': names(table.primary_key),
        'foreignKeys': sorted(
            [names(key.columns), [target(part) for part in key.elements]]
            + [action(key.ondelete), action(key.onupdate)]
            for key in table.foreign_key_constraints
        ),
        # MySQL makes an index for each foreign key by itself.
        'indexes': {i.name: [names(i.columns), bool(i.unique)] for i in table.indexes if not i.name.endswith('_fkey')},
    }


def tables(url):
    """The tables of the models, and those of the database."""
    m, engine = connect(url)
    reflected = sa.MetaData()
    with warnings.catch_warnings(action='ignore'):
        for schema in {table.schema for table in m.Base.metadata.tables.values()}:
            reflected.reflect(engine, schema=schema)
    for column in (column for table in reflected.tables.values() for column in table.columns):
        # SQLAlchemy cannot reflect these.
        if column.name in ('xml', 'xmlList'):
            column.type = m._base.Native('XML' if column.name == 'xml' else 'XML[]')
    return [
        {name: describe(table, engine.dialect, metadata is reflected) for name, table in metadata.tables.items()}
        for metadata in (m.Base.metadata, reflected)
    ]


def everything(url):
    return {check.__name__: check(url) for check in (tables, copy_rows, relations, defaults)}


def unused_imports(path):
    nodes = list(ast.walk(ast.parse(path.read_text())))
    imported = {name.asname or name.name for node in nodes if isinstance(node, ast.Import | ast.ImportFrom) for name in node.names}
    return imported - {node.id for node in nodes if isinstance(node, ast.Name)} - {'annotations'}


def configure(*packages):
    """The number of classes in each package, or what is wrong with it."""
    results = {}
    for package in packages:
        try:
            base = importlib.import_module(package).Base
            sa.orm.configure_mappers()
            files = pathlib.Path(package).glob('*.py')
            unused = [f'{path}: {name}' for path in files if path.stem != '__init__' for name in unused_imports(path)]
            results[package] = unused or len(base.registry.mappers)
        except Exception as error:
            results[package] = repr(error)
        sa.orm.clear_mappers()
    return results


print(json.dumps(globals()[sys.argv[1]](*sys.argv[2:])))
