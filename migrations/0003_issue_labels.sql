ALTER TABLE "issues" ADD COLUMN "closed_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "issues" ADD COLUMN "labels" text[];--> statement-breakpoint
ALTER TABLE "issues" ADD COLUMN "bot_labels" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "repositories" ADD COLUMN "labels_indexed" boolean DEFAULT false NOT NULL;