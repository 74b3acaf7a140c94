CREATE TABLE "watches" (
	"repository_id" bigint NOT NULL,
	"sha" text NOT NULL,
	"state" jsonb NOT NULL,
	"look_at" timestamp with time zone,
	"saved_at" timestamp with time zone NOT NULL,
	CONSTRAINT "watches_repository_id_sha_pk" PRIMARY KEY("repository_id","sha")
);
--> statement-breakpoint
ALTER TABLE "watches" ADD CONSTRAINT "watches_repository_id_repositories_id_fk" FOREIGN KEY ("repository_id") REFERENCES "public"."repositories"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "watches_look_at" ON "watches" USING btree ("look_at");