// A database's structure, one sorted fact a line, as in fixtures/leaf-reference/catalog/. It shares no code with the product.

const POSTGRES = [
  `select c.relname, 'column', a.attname, format_type(a.atttypid, a.atttypmod),
          case when a.attnotnull then 'not null' else 'null' end,
          case when a.attidentity <> '' or pg_get_expr(d.adbin, d.adrelid) like 'nextval(%' then 'auto'
               else coalesce('default ' || pg_get_expr(d.adbin, d.adrelid), '') end,
          coalesce('comment ' || col_description(c.oid, a.attnum), '')
     from pg_class c join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
     left join pg_attrdef d on d.adrelid = c.oid and d.adnum = a.attnum
    where c.relkind = 'r' and c.relnamespace = 'public'::regnamespace`,
  `select tablename, case when indexdef like 'CREATE UNIQUE%' then 'unique' else 'index' end, indexname,
          substring(indexdef from '\\(.*\\)') from pg_indexes where schemaname = 'public'`,
  `select c.relname, 'constraint', conname, pg_get_constraintdef(k.oid)
     from pg_constraint k join pg_class c on c.oid = k.conrelid
    where contype in ('p', 'f', 'c') and connamespace = 'public'::regnamespace`,
];

const MYSQL = [
  `select table_name, 'column', column_name, column_type, if(is_nullable = 'YES', 'null', 'not null'),
          coalesce(concat('default ', nullif(column_default, 'NULL')), ''), extra,
          if(column_comment = '', '', concat('comment ', column_comment))
     from information_schema.columns where table_schema = database()`,
  `select table_name, if(non_unique, 'index', 'unique'), index_name, group_concat(column_name order by seq_in_index)
     from information_schema.statistics where table_schema = database() group by table_name, index_name, non_unique`,
  `select table_name, 'foreign', constraint_name, referenced_table_name, delete_rule, update_rule
     from information_schema.referential_constraints where constraint_schema = database()`,
];

async function sqliteFacts(query) {
  const each = (pragma) => `from sqlite_master t, ${pragma}(t.name) p where t.type = 'table'`;
  const facts = [
    ...(await query(`select t.name, 'column', p.name, lower(p.type), iif(p."notnull", 'not null', 'null'),
                            'default ' || trim(p.dflt_value, ''''), iif(p.pk, 'primary', '') ${each('pragma_table_info')}`)),
    ...(await query(`select t.name, iif(p."unique", 'unique', 'index'), p.name,
                            (select group_concat(name) from pragma_index_info(p.name)) ${each('pragma_index_list')} and p.origin <> 'pk'`)),
    ...(await query(
      `select t.name, 'foreign', p."from", p."table", p.on_delete, p.on_update ${each('pragma_foreign_key_list')}`,
    )),
  ];
  for (const [table, sql] of await query("select name, sql from sqlite_master where type = 'table'")) {
    for (const [, column, values] of sql.matchAll(/check\s*\(\s*"([^"]+)"\s+in\s*\(([^)]*)\)/gi)) {
      facts.push([table, 'check', column, values.replace(/',\s*'/g, "','")]);
    }
  }
  return facts;
}

export async function catalogOf(engine, query): Promise<string[]> {
  const facts = engine === 'sqlite' ? await sqliteFacts(query) : [];
  for (const sql of { sqlite: [], postgres: POSTGRES, mysql: MYSQL }[engine]) facts.push(...(await query(sql)));
  return facts
    .filter(([table]) => !/^(_schemagate|sqlite_|leaf_schema_history$)/.test(table))
    .map((fact) => fact.filter(Boolean).join(' '))
    .sort();
}
