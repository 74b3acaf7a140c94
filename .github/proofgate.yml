# yaml-language-server: $schema=../schema.json

paths:
  generated: [schema.json, migrations]

lenses:
  security:
    paths: [src/redact, src/text/escape.ts, src/app/keys.ts, src/app/http/access.ts]
