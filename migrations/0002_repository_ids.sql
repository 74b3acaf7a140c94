CREATE TABLE "names" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "names_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"name" text NOT NULL,
	"repository_id" bigint NOT NULL,
	"lost_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "receipts" (
	"delivery" text PRIMARY KEY NOT NULL,
	"at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "revoked_keys" (
	"repository_id" bigint NOT NULL,
	"key_id" text NOT NULL,
	CONSTRAINT "revoked_keys_repository_id_key_id_pk" PRIMARY KEY("repository_id","key_id")
);
--> statement-breakpoint
DROP INDEX "repositories_name";--> statement-breakpoint
CREATE INDEX "names_name" ON "names" USING btree ("name");--> statement-breakpoint
CREATE INDEX "names_repository" ON "names" USING btree ("repository_id");--> statement-breakpoint
INSERT INTO "names" ("name", "repository_id") SELECT "name", "id" FROM "repositories" ORDER BY "id";--> statement-breakpoint
-- A name may have passed between an owner's repositories before there was a record of that, so each takes the revocations of all.
INSERT INTO "revoked_keys" ("repository_id", "key_id")
SELECT DISTINCT sibling."id", lower(trim(listed."key_id"))
FROM "repositories" revoker
CROSS JOIN LATERAL jsonb_array_elements_text(revoker."revoked_keys") AS listed("key_id")
JOIN "repositories" sibling ON sibling."installation_id" = revoker."installation_id";--> statement-breakpoint
ALTER TABLE "repositories" DROP COLUMN "revoked_keys";