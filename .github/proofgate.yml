# yaml-language-server: $schema=../schema.json
require-archetype: true

paths:
  generated: [schema.json, migrations]

lenses:
  security:
    paths: [src/failures/redaction, src/render/escape.ts]
