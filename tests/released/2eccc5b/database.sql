BEGIN TRANSACTION;
CREATE TABLE "auth_group" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(150) NOT NULL UNIQUE);
INSERT INTO "auth_group" VALUES(1,'Material editors');
CREATE TABLE "auth_group_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "auth_group_permissions" VALUES(1,1,1);
INSERT INTO "auth_group_permissions" VALUES(2,1,2);
INSERT INTO "auth_group_permissions" VALUES(3,1,3);
INSERT INTO "auth_group_permissions" VALUES(4,1,4);
INSERT INTO "auth_group_permissions" VALUES(5,1,5);
INSERT INTO "auth_group_permissions" VALUES(6,1,6);
INSERT INTO "auth_group_permissions" VALUES(7,1,7);
CREATE TABLE "auth_permission" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content_type_id" integer NOT NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "codename" varchar(100) NOT NULL, "name" varchar(255) NOT NULL);
INSERT INTO "auth_permission" VALUES(1,1,'add_material','Can add material');
INSERT INTO "auth_permission" VALUES(2,1,'change_material','Can change material');
INSERT INTO "auth_permission" VALUES(3,1,'view_material','Can view material');
INSERT INTO "auth_permission" VALUES(4,2,'add_strengthband','Can add strength band');
INSERT INTO "auth_permission" VALUES(5,2,'change_strengthband','Can change strength band');
INSERT INTO "auth_permission" VALUES(6,2,'delete_strengthband','Can delete strength band');
INSERT INTO "auth_permission" VALUES(7,2,'view_strengthband','Can view strength band');
INSERT INTO "auth_permission" VALUES(8,1,'delete_material','Can delete material');
INSERT INTO "auth_permission" VALUES(9,3,'add_historicalmaterial','Can add historical material');
INSERT INTO "auth_permission" VALUES(10,3,'change_historicalmaterial','Can change historical material');
INSERT INTO "auth_permission" VALUES(11,3,'delete_historicalmaterial','Can delete historical material');
INSERT INTO "auth_permission" VALUES(12,3,'view_historicalmaterial','Can view historical material');
INSERT INTO "auth_permission" VALUES(13,4,'add_accessattempt','Can add access attempt');
INSERT INTO "auth_permission" VALUES(14,4,'change_accessattempt','Can change access attempt');
INSERT INTO "auth_permission" VALUES(15,4,'delete_accessattempt','Can delete access attempt');
INSERT INTO "auth_permission" VALUES(16,4,'view_accessattempt','Can view access attempt');
INSERT INTO "auth_permission" VALUES(17,5,'add_accesslog','Can add access log');
INSERT INTO "auth_permission" VALUES(18,5,'change_accesslog','Can change access log');
INSERT INTO "auth_permission" VALUES(19,5,'delete_accesslog','Can delete access log');
INSERT INTO "auth_permission" VALUES(20,5,'view_accesslog','Can view access log');
INSERT INTO "auth_permission" VALUES(21,6,'add_accessfailurelog','Can add access failure');
INSERT INTO "auth_permission" VALUES(22,6,'change_accessfailurelog','Can change access failure');
INSERT INTO "auth_permission" VALUES(23,6,'delete_accessfailurelog','Can delete access failure');
INSERT INTO "auth_permission" VALUES(24,6,'view_accessfailurelog','Can view access failure');
INSERT INTO "auth_permission" VALUES(25,7,'add_accessattemptexpiration','Can add access attempt expiration');
INSERT INTO "auth_permission" VALUES(26,7,'change_accessattemptexpiration','Can change access attempt expiration');
INSERT INTO "auth_permission" VALUES(27,7,'delete_accessattemptexpiration','Can delete access attempt expiration');
INSERT INTO "auth_permission" VALUES(28,7,'view_accessattemptexpiration','Can view access attempt expiration');
INSERT INTO "auth_permission" VALUES(29,8,'add_logentry','Can add log entry');
INSERT INTO "auth_permission" VALUES(30,8,'change_logentry','Can change log entry');
INSERT INTO "auth_permission" VALUES(31,8,'delete_logentry','Can delete log entry');
INSERT INTO "auth_permission" VALUES(32,8,'view_logentry','Can view log entry');
INSERT INTO "auth_permission" VALUES(33,9,'add_permission','Can add permission');
INSERT INTO "auth_permission" VALUES(34,9,'change_permission','Can change permission');
INSERT INTO "auth_permission" VALUES(35,9,'delete_permission','Can delete permission');
INSERT INTO "auth_permission" VALUES(36,9,'view_permission','Can view permission');
INSERT INTO "auth_permission" VALUES(37,10,'add_group','Can add group');
INSERT INTO "auth_permission" VALUES(38,10,'change_group','Can change group');
INSERT INTO "auth_permission" VALUES(39,10,'delete_group','Can delete group');
INSERT INTO "auth_permission" VALUES(40,10,'view_group','Can view group');
INSERT INTO "auth_permission" VALUES(41,11,'add_user','Can add user');
INSERT INTO "auth_permission" VALUES(42,11,'change_user','Can change user');
INSERT INTO "auth_permission" VALUES(43,11,'delete_user','Can delete user');
INSERT INTO "auth_permission" VALUES(44,11,'view_user','Can view user');
INSERT INTO "auth_permission" VALUES(45,12,'add_contenttype','Can add content type');
INSERT INTO "auth_permission" VALUES(46,12,'change_contenttype','Can change content type');
INSERT INTO "auth_permission" VALUES(47,12,'delete_contenttype','Can delete content type');
INSERT INTO "auth_permission" VALUES(48,12,'view_contenttype','Can view content type');
INSERT INTO "auth_permission" VALUES(49,13,'add_session','Can add session');
INSERT INTO "auth_permission" VALUES(50,13,'change_session','Can change session');
INSERT INTO "auth_permission" VALUES(51,13,'delete_session','Can delete session');
INSERT INTO "auth_permission" VALUES(52,13,'view_session','Can view session');
CREATE TABLE "auth_user" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "password" varchar(128) NOT NULL, "last_login" datetime NULL, "is_superuser" bool NOT NULL, "username" varchar(150) NOT NULL UNIQUE, "last_name" varchar(150) NOT NULL, "email" varchar(254) NOT NULL, "is_staff" bool NOT NULL, "is_active" bool NOT NULL, "date_joined" datetime NOT NULL, "first_name" varchar(150) NOT NULL);
INSERT INTO "auth_user" VALUES(1,'!',NULL,0,'editor','','',1,1,'2026-12-24 14:14:45.775223','');
CREATE TABLE "auth_user_groups" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "auth_user_groups" VALUES(1,1,1);
CREATE TABLE "auth_user_user_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "axes_accessattempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "get_data" text NOT NULL, "post_data" text NOT NULL, "failures_since_start" integer unsigned NOT NULL CHECK ("failures_since_start" >= 0));
CREATE TABLE "axes_accessattemptexpiration" ("access_attempt_id" integer NOT NULL PRIMARY KEY REFERENCES "axes_accessattempt" ("id") DEFERRABLE INITIALLY DEFERRED, "expires_at" datetime NOT NULL);
CREATE TABLE "axes_accessfailurelog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "locked_out" bool NOT NULL);
CREATE TABLE "axes_accesslog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "logout_time" datetime NULL, "session_hash" varchar(64) NOT NULL);
CREATE TABLE "django_admin_log" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "object_id" text NULL, "object_repr" varchar(200) NOT NULL, "action_flag" smallint unsigned NOT NULL CHECK ("action_flag" >= 0), "change_message" text NOT NULL, "content_type_id" integer NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "action_time" datetime NOT NULL);
CREATE TABLE "django_content_type" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app_label" varchar(100) NOT NULL, "model" varchar(100) NOT NULL);
INSERT INTO "django_content_type" VALUES(1,'materials','material');
INSERT INTO "django_content_type" VALUES(2,'materials','strengthband');
INSERT INTO "django_content_type" VALUES(3,'materials','historicalmaterial');
INSERT INTO "django_content_type" VALUES(4,'axes','accessattempt');
INSERT INTO "django_content_type" VALUES(5,'axes','accesslog');
INSERT INTO "django_content_type" VALUES(6,'axes','accessfailurelog');
INSERT INTO "django_content_type" VALUES(7,'axes','accessattemptexpiration');
INSERT INTO "django_content_type" VALUES(8,'admin','logentry');
INSERT INTO "django_content_type" VALUES(9,'auth','permission');
INSERT INTO "django_content_type" VALUES(10,'auth','group');
INSERT INTO "django_content_type" VALUES(11,'auth','user');
INSERT INTO "django_content_type" VALUES(12,'contenttypes','contenttype');
INSERT INTO "django_content_type" VALUES(13,'sessions','session');
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES(1,'contenttypes','0001_initial','2026-12-24 14:14:42.969047');
INSERT INTO "django_migrations" VALUES(2,'auth','0001_initial','2026-12-24 14:14:42.997054');
INSERT INTO "django_migrations" VALUES(3,'admin','0001_initial','2026-12-24 14:14:43.023230');
INSERT INTO "django_migrations" VALUES(4,'admin','0002_logentry_remove_auto_add','2026-12-24 14:14:43.040070');
INSERT INTO "django_migrations" VALUES(5,'admin','0003_logentry_add_action_flag_choices','2026-12-24 14:14:43.045896');
INSERT INTO "django_migrations" VALUES(6,'contenttypes','0002_remove_content_type_name','2026-12-24 14:14:43.085409');
INSERT INTO "django_migrations" VALUES(7,'auth','0002_alter_permission_name_max_length','2026-12-24 14:14:43.106269');
INSERT INTO "django_migrations" VALUES(8,'auth','0003_alter_user_email_max_length','2026-12-24 14:14:43.123476');
INSERT INTO "django_migrations" VALUES(9,'auth','0004_alter_user_username_opts','2026-12-24 14:14:43.135902');
INSERT INTO "django_migrations" VALUES(10,'auth','0005_alter_user_last_login_null','2026-12-24 14:14:43.149909');
INSERT INTO "django_migrations" VALUES(11,'auth','0006_require_contenttypes_0002','2026-12-24 14:14:43.151206');
INSERT INTO "django_migrations" VALUES(12,'auth','0007_alter_validators_add_error_messages','2026-12-24 14:14:43.165309');
INSERT INTO "django_migrations" VALUES(13,'auth','0008_alter_user_username_max_length','2026-12-24 14:14:43.186643');
INSERT INTO "django_migrations" VALUES(14,'auth','0009_alter_user_last_name_max_length','2026-12-24 14:14:43.201715');
INSERT INTO "django_migrations" VALUES(15,'auth','0010_alter_group_name_max_length','2026-12-24 14:14:43.218621');
INSERT INTO "django_migrations" VALUES(16,'auth','0011_update_proxy_permissions','2026-12-24 14:14:43.230319');
INSERT INTO "django_migrations" VALUES(17,'auth','0012_alter_user_first_name_max_length','2026-12-24 14:14:43.245944');
INSERT INTO "django_migrations" VALUES(18,'axes','0001_initial','2026-12-24 14:14:43.257650');
INSERT INTO "django_migrations" VALUES(19,'axes','0002_auto_20151217_2044','2026-12-24 14:14:43.295331');
INSERT INTO "django_migrations" VALUES(20,'axes','0003_auto_20160322_0929','2026-12-24 14:14:43.315715');
INSERT INTO "django_migrations" VALUES(21,'axes','0004_auto_20181024_1538','2026-12-24 14:14:43.334312');
INSERT INTO "django_migrations" VALUES(22,'axes','0005_remove_accessattempt_trusted','2026-12-24 14:14:43.348405');
INSERT INTO "django_migrations" VALUES(23,'axes','0006_remove_accesslog_trusted','2026-12-24 14:14:43.379577');
INSERT INTO "django_migrations" VALUES(24,'axes','0007_alter_accessattempt_unique_together','2026-12-24 14:14:43.415533');
INSERT INTO "django_migrations" VALUES(25,'axes','0008_accessfailurelog','2026-12-24 14:14:43.437620');
INSERT INTO "django_migrations" VALUES(26,'axes','0009_add_session_hash','2026-12-24 14:14:43.445934');
INSERT INTO "django_migrations" VALUES(27,'axes','0010_accessattemptexpiration','2026-12-24 14:14:43.452885');
INSERT INTO "django_migrations" VALUES(28,'materials','0001_initial','2026-12-24 14:14:43.463117');
INSERT INTO "django_migrations" VALUES(29,'materials','0002_presets','2026-12-24 14:14:43.497507');
INSERT INTO "django_migrations" VALUES(30,'materials','0003_rules_and_history','2026-12-24 14:14:43.685732');
INSERT INTO "django_migrations" VALUES(31,'materials','0004_no_overlap','2026-12-24 14:14:43.700685');
INSERT INTO "django_migrations" VALUES(32,'materials','0005_editors_and_first_versions','2026-12-24 14:14:43.787993');
INSERT INTO "django_migrations" VALUES(33,'materials','0006_wire_data','2026-12-24 14:14:44.285887');
INSERT INTO "django_migrations" VALUES(34,'materials','0007_wire_data_of_presets','2026-12-24 14:14:44.450644');
INSERT INTO "django_migrations" VALUES(35,'materials','0008_presets_of_the_trade','2026-12-24 14:14:44.500457');
INSERT INTO "django_migrations" VALUES(36,'sessions','0001_initial','2026-12-24 14:14:44.511175');
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE TABLE "materials_historicalmaterial" ("id" bigint NOT NULL, "band_values" text NOT NULL CHECK ((JSON_VALID("band_values") OR "band_values" IS NULL)), "slug" varchar(50) NOT NULL, "name" varchar(80) NOT NULL, "standard" varchar(80) NOT NULL, "shear_modulus" real NOT NULL, "youngs_modulus" real NOT NULL, "density" real NOT NULL, "allowable_share" real NOT NULL, "is_steel" bool NOT NULL, "source" text NOT NULL, "order" integer unsigned NOT NULL CHECK ("order" >= 0), "retired" bool NOT NULL, "history_id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "history_date" datetime NOT NULL, "history_change_reason" varchar(100) NULL, "history_type" varchar(1) NOT NULL, "history_user_id" integer NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "fatigue_share_1e5" real NULL, "fatigue_share_1e6" real NULL, "fatigue_share_1e7" real NULL, "further_sources" text DEFAULT '' NOT NULL, "has_wire_data" bool DEFAULT 0 NOT NULL, "max_temperature" real NULL, "modulus_slope" real NULL, "peened_share_1e5" real NULL, "peened_share_1e6" real NULL, "peened_share_1e7" real NULL, "wire_family" varchar(20) DEFAULT '' NOT NULL);
INSERT INTO "materials_historicalmaterial" VALUES(1,'[[0.0001, 0.006500000000000001, 2211000000.0, 0.145]]','music-wire','Music wire','ASTM A228',79300000000.0,207000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. References quote G from 79.3 to 82.7 GPa. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',10,0,1,'2026-12-24 14:14:43.762945','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(2,'[[0.0005, 0.0127, 1855000000.0, 0.187]]','oil-tempered','Oil-tempered wire','ASTM A229',77200000000.0,196500000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',20,0,2,'2026-12-24 14:14:43.765611','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(3,'[[0.0007, 0.0127, 1783000000.0, 0.19]]','hard-drawn','Hard-drawn wire','ASTM A227',77200000000.0,197000000000.0,7850.0,0.4,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',30,0,3,'2026-12-24 14:14:43.766315','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(4,'[[0.0016, 0.0095, 1974000000.0, 0.108]]','chrome-silicon','Chrome-silicon','ASTM A401',77200000000.0,203400000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',40,0,4,'2026-12-24 14:14:43.769972','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(5,'[[0.0008, 0.0111, 2005000000.0, 0.168]]','chrome-vanadium','Chrome-vanadium','ASTM A232',77200000000.0,203400000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',50,0,5,'2026-12-24 14:14:43.770741','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(6,'[[0.0003, 0.0025, 1867000000.0, 0.146], [0.0025, 0.005, 2065000000.0, 0.263], [0.005, 0.01, 2911000000.0, 0.478]]','stainless-302','Stainless 302/304','ASTM A313 (302/304)',69000000000.0,193000000000.0,7920.0,0.35,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. References quote G as 69 and as 73.1 GPa. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',60,0,6,'2026-12-24 14:14:43.771482','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(7,'[]','stainless-316','Stainless 316','ASTM A313',69000000000.0,193000000000.0,7970.0,0.35,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',70,0,7,'2026-12-24 14:14:43.772151','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(8,'[]','stainless-17-7ph','Stainless 17-7 PH','ASTM A313',75800000000.0,203400000000.0,7670.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',80,0,8,'2026-12-24 14:14:43.772824','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(9,'[]','spring-steel','Spring steel','generic',79300000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',90,0,9,'2026-12-24 14:14:43.773489','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(10,'[]','spring-steel-hot-rolled','Spring steel, hot-rolled','generic',78500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',100,0,10,'2026-12-24 14:14:43.774133','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(11,'[]','patented-steel','Patented steel wire','EN 10270-1',81500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',110,0,11,'2026-12-24 14:14:43.779497','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(12,'[[0.0001, 0.0006, 1000000000.0, 0.0], [0.0006, 0.002, 913000000.0, 0.028], [0.002, 0.0075, 932000000.0, 0.064]]','phosphor-bronze','Phosphor bronze','ASTM B159',43100000000.0,103400000000.0,8860.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',120,0,12,'2026-12-24 14:14:43.780196','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(13,'[]','beryllium-copper','Beryllium copper','ASTM B197',48300000000.0,127600000000.0,8250.0,0.45,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',130,0,13,'2026-12-24 14:14:43.780895','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(14,'[]','inconel-600','Inconel 600','',75800000000.0,214000000000.0,8440.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',140,0,14,'2026-12-24 14:14:43.781557','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(15,'[]','inconel-x750','Inconel X-750','',79300000000.0,214000000000.0,8250.0,0.4,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',150,0,15,'2026-12-24 14:14:43.782190','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(16,'[]','titanium','Titanium','Ti-6Al-4V',44000000000.0,113800000000.0,4430.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',160,0,16,'2026-12-24 14:14:43.782831','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(17,'[]','aluminium','Aluminium','6061-T6',26000000000.0,69000000000.0,2700.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',170,0,17,'2026-12-24 14:14:43.787627','As installed','+',NULL,NULL,NULL,NULL,'',0,NULL,NULL,NULL,NULL,NULL,'');
INSERT INTO "materials_historicalmaterial" VALUES(1,'[[0.0001, 0.006500000000000001, 2211000000.0, 0.145]]','music-wire','Music wire','ASTM A228',79300000000.0,207000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. References quote G from 79.3 to 82.7 GPa. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',10,0,18,'2026-12-24 14:14:44.323870','Upgrade: added wire data','~',NULL,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,393.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_historicalmaterial" VALUES(3,'[[0.0007, 0.0127, 1783000000.0, 0.19]]','hard-drawn','Hard-drawn wire','ASTM A227',77200000000.0,197000000000.0,7850.0,0.4,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',30,0,19,'2026-12-24 14:14:44.331180','Upgrade: added wire data','~',NULL,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,393.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_historicalmaterial" VALUES(2,'[[0.0005, 0.0127, 1855000000.0, 0.187]]','oil-tempered','Oil-tempered wire','ASTM A229',77200000000.0,196500000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',20,0,20,'2026-12-24 14:14:44.334052','Upgrade: added wire data','~',NULL,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,393.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(4,'[[0.0016, 0.0095, 1974000000.0, 0.108]]','chrome-silicon','Chrome-silicon','ASTM A401',77200000000.0,203400000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',40,0,21,'2026-12-24 14:14:44.339559','Upgrade: added wire data','~',NULL,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,518.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(5,'[[0.0008, 0.0111, 2005000000.0, 0.168]]','chrome-vanadium','Chrome-vanadium','ASTM A232',77200000000.0,203400000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',50,0,22,'2026-12-24 14:14:44.344837','Upgrade: added wire data','~',NULL,0.42,0.4,0.38,'Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,491.15,0.00025,0.49,0.47,0.46,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(6,'[[0.0003, 0.0025, 1867000000.0, 0.146], [0.0025, 0.005, 2065000000.0, 0.263], [0.005, 0.01, 2911000000.0, 0.478]]','stainless-302','Stainless 302/304','ASTM A313 (302/304)',69000000000.0,193000000000.0,7920.0,0.35,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. References quote G as 69 and as 73.1 GPa. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',60,0,23,'2026-12-24 14:14:44.349838','Upgrade: added wire data','~',NULL,0.35,0.33,0.3,'Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,523.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_historicalmaterial" VALUES(7,'[[0.0002, 0.001, 1571000000.0, 0.058], [0.001, 0.006, 1560000000.0, 0.177]]','stainless-316','Stainless 316','ASTM A313',69000000000.0,193000000000.0,7970.0,0.35,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',70,0,24,'2026-12-24 14:14:44.361087','Upgrade: added strength bands and wire data','~',NULL,0.35,0.33,0.3,'Strength bands: fits to one wire maker''s table for 1.4401, a single source.
Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,523.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_historicalmaterial" VALUES(8,'[[0.00026, 0.01, 2010000000.0, 0.093]]','stainless-17-7ph','Stainless 17-7 PH','ASTM A313',75800000000.0,203400000000.0,7670.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',80,0,25,'2026-12-24 14:14:44.364782','Upgrade: added strength bands and wire data','~',NULL,0.35,0.33,0.3,'Strength bands: weakly founded, being a line through two points in ODOP''s material table, a single source, lowered 4 % to meet a wire maker''s range.
Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,613.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_historicalmaterial" VALUES(9,'[]','spring-steel','Spring steel','generic',79300000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',90,0,26,'2026-12-24 14:14:44.367289','Upgrade: added wire data','~',NULL,NULL,NULL,NULL,'Modulus slope: SpringONE, a single source.',1,NULL,0.00025,NULL,NULL,NULL,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(10,'[[0.01, 0.025, 1280000000.0, 0.0]]','spring-steel-hot-rolled','Spring steel, hot-rolled','generic',78500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',100,0,27,'2026-12-24 14:14:44.370931','Upgrade: added strength bands and wire data','~',NULL,0.36,0.33,0.3,'Strength bands: one supplier''s minimum for 51CrV4, a single source.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Modulus slope: SpringONE, a single source.',1,NULL,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(11,'[[0.0003, 0.0038, 1931000000.0, 0.165], [0.0038, 0.02, 2163000000.0, 0.252]]','patented-steel','Patented steel wire','EN 10270-1',81500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',110,0,28,'2026-12-24 14:14:44.374645','Upgrade: added strength bands and wire data','~',NULL,0.36,0.33,0.3,'Strength bands: for grade SM, fits 0 to 3 % under the EN 10270 minima as SpringONE lists them; they agree with makers'' data sheets.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,373.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_historicalmaterial" VALUES(18,'[[0.0003, 0.005, 2171000000.0, 0.167], [0.005, 0.02, 2490000000.0, 0.255]]','patented-steel-sh','Patented steel wire SH','EN 10270-1 SH',81500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values for EN 10270 wire, not taken from the standard itself.',112,0,29,'2026-12-24 14:14:44.378249','Upgrade: added this preset','+',NULL,0.36,0.33,0.3,'Strength bands: fits 0 to 3 % under the EN 10270 minima as SpringONE lists them, a single source.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,373.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_historicalmaterial" VALUES(19,'[[0.0008, 0.0047, 2061000000.0, 0.082], [0.0047, 0.017, 2268000000.0, 0.137]]','chrome-silicon-fd','Chrome-silicon FDSiCr','EN 10270-2 FDSiCr',79500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values for EN 10270 wire, not taken from the standard itself.',114,0,30,'2026-12-24 14:14:44.386880','Upgrade: added this preset','+',NULL,0.36,0.33,0.3,'Strength bands: fits 0 to 3 % under the EN 10270 minima as SpringONE lists them, a single source.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,523.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(20,'[[0.0008, 0.0025, 2053000000.0, 0.051], [0.0025, 0.0065, 2122000000.0, 0.106], [0.0065, 0.01, 2130000000.0, 0.113]]','chrome-silicon-vd','Chrome-silicon VDSiCr','EN 10270-2 VDSiCr',79500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values for EN 10270 wire, not taken from the standard itself.',116,0,31,'2026-12-24 14:14:44.394528','Upgrade: added this preset','+',NULL,0.36,0.33,0.3,'Strength bands: fits 0 to 3 % under the EN 10270 minima as SpringONE lists them; they agree with makers'' data sheets.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,523.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(12,'[[0.0001, 0.0006, 1000000000.0, 0.0], [0.0006, 0.002, 913000000.0, 0.028], [0.002, 0.0075, 932000000.0, 0.064]]','phosphor-bronze','Phosphor bronze','ASTM B159',43100000000.0,103400000000.0,8860.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',120,0,32,'2026-12-24 14:14:44.401074','Upgrade: added wire data','~',NULL,0.35,0.33,0.3,'Fatigue shares: ODOP''s material table, a single source; its figures for bronze, the first capped at bronze''s static share.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,393.15,0.0004,0.4,0.39,0.36,'non-ferrous');
INSERT INTO "materials_historicalmaterial" VALUES(13,'[[0.00026, 0.01, 1215000000.0, 0.015]]','beryllium-copper','Beryllium copper','ASTM B197',48300000000.0,127600000000.0,8250.0,0.45,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',130,0,33,'2026-12-24 14:14:44.415694','Upgrade: added strength bands and wire data','~',NULL,0.35,0.33,0.3,'Strength bands: weakly founded, being a line through two points in ODOP''s material table, a single source.
Fatigue shares: ODOP''s material table, a single source; its figures for bronze, the first capped at bronze''s static share.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,393.15,0.0004,0.4,0.39,0.36,'non-ferrous');
INSERT INTO "materials_historicalmaterial" VALUES(14,'[]','inconel-600','Inconel 600','',75800000000.0,214000000000.0,8440.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',140,0,34,'2026-12-24 14:14:44.418658','Upgrade: added wire data','~',NULL,NULL,NULL,NULL,'Highest temperature: wire makers'' tables.',1,643.15,NULL,NULL,NULL,NULL,'non-ferrous');
INSERT INTO "materials_historicalmaterial" VALUES(15,'[[0.00026, 0.01, 1284000000.0, 0.052]]','inconel-x750','Inconel X-750','',79300000000.0,214000000000.0,8250.0,0.4,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',150,0,35,'2026-12-24 14:14:44.426451','Upgrade: added strength bands and wire data','~',NULL,0.35,0.33,0.3,'Strength bands: weakly founded, being a line through two points in ODOP''s material table, a single source.
Fatigue shares: ODOP''s material table, a single source; its figures for bronze, the first capped at bronze''s static share.',1,NULL,NULL,0.4,0.39,0.36,'non-ferrous');
INSERT INTO "materials_historicalmaterial" VALUES(16,'[]','titanium','Titanium','Ti-6Al-4V',44000000000.0,113800000000.0,4430.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',160,0,36,'2026-12-24 14:14:44.440151','Upgrade: added wire data','~',NULL,NULL,NULL,NULL,'',1,NULL,NULL,NULL,NULL,NULL,'non-ferrous');
INSERT INTO "materials_historicalmaterial" VALUES(17,'[]','aluminium','Aluminium','6061-T6',26000000000.0,69000000000.0,2700.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',170,0,37,'2026-12-24 14:14:44.449952','Upgrade: added wire data','~',NULL,NULL,NULL,NULL,'',1,NULL,NULL,NULL,NULL,NULL,'non-ferrous');
INSERT INTO "materials_historicalmaterial" VALUES(21,'[[0.0001, 0.0002, 2200000000.0, 0.0], [0.0002, 0.001, 1894000000.0, 0.093], [0.001, 0.003, 1900000000.0, 0.161], [0.003, 0.01, 1994000000.0, 0.203]]','stainless-4310','Stainless 1.4310','EN 10270-3 1.4310 NS',70000000000.0,185000000000.0,7900.0,0.35,1,'Nominal room-temperature values for EN 10270-3 wire as drawn, not taken from the standard itself. Strength bands: fits 0 to 2 % under Stahl-Becker''s table of minima.',65,0,38,'2026-12-24 14:14:44.482916','Upgrade: added this preset','+',NULL,0.35,0.33,0.3,'Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,523.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_historicalmaterial" VALUES(22,'[[0.005, 0.01, 2162000000.0, 0.211]]','door-spring-wire','Garage door spring wire','oil-tempered',79300000000.0,206800000000.0,7850.0,0.45,1,'Moduli and average strengths, not minima, from one parts seller''s program, a single source.',25,0,39,'2026-12-24 14:14:44.489290','Upgrade: added this preset','+',NULL,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,393.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(18,'[[5e-05, 0.0003, 2660000000.0, 0.0], [0.0003, 0.005, 2171000000.0, 0.167], [0.005, 0.02, 2490000000.0, 0.255]]','patented-steel-sh','Patented steel wire SH','EN 10270-1 SH',81500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values for EN 10270 wire, not taken from the standard itself.',112,0,40,'2026-12-24 14:14:44.493731','Upgrade: added a strength band for thinner wire','~',NULL,0.36,0.33,0.3,'Strength bands: fits 0 to 3 % under the EN 10270 minima as SpringONE lists them, a single source.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.
Strength under 0.3 mm: grade DH at 0.3 mm, as SpringONE lists it. Thinner wire is stronger.',1,373.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_historicalmaterial" VALUES(6,'[[0.0001, 0.0003, 2180000000.0, 0.0], [0.0003, 0.0025, 1867000000.0, 0.146], [0.0025, 0.005, 2065000000.0, 0.263], [0.005, 0.01, 2911000000.0, 0.478]]','stainless-302','Stainless 302/304','ASTM A313 (302/304)',69000000000.0,193000000000.0,7920.0,0.35,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. References quote G as 69 and as 73.1 GPa. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',60,0,41,'2026-12-24 14:14:44.496698','Upgrade: added a strength band for thinner wire','~',NULL,0.35,0.33,0.3,'Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.
Strength under 0.3 mm: ASTM A313 at 0.012 in, as InterWire lists it. Thinner wire is stronger.',1,523.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_historicalmaterial" VALUES(20,'[[0.0008, 0.0025, 2053000000.0, 0.051], [0.0025, 0.0065, 2122000000.0, 0.106], [0.0065, 0.01, 2130000000.0, 0.113]]','chrome-silicon-vd','Chrome-silicon VDSiCr','EN 10270-2 VDSiCr',79500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values for EN 10270 wire, not taken from the standard itself.',116,0,42,'2026-12-24 14:14:44.499897','Upgrade: gave it the fatigue shares of valve wire','~',NULL,0.42,0.4,0.38,'Strength bands: fits 0 to 3 % under the EN 10270 minima as SpringONE lists them; they agree with makers'' data sheets.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.
Fatigue shares: those of chrome-vanadium valve wire in ODOP''s table, by analogy.',1,523.15,0.00025,0.49,0.47,0.46,'tempered');
INSERT INTO "materials_historicalmaterial" VALUES(3,'[[0.0007, 0.0127, 1783000000.0, 0.19]]','hard-drawn','Hard-drawn wire','ASTM A227',78000000000.0,197000000000.0,7850.0,0.4,1,'Our own test',30,0,43,'2026-12-24 14:14:45.794071',NULL,'~',1,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,393.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_historicalmaterial" VALUES(7,'[[0.0005, 0.006, 1500000000.0, 0.1]]','stainless-316','Stainless 316','ASTM A313',69000000000.0,193000000000.0,7970.0,0.33,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',70,0,44,'2026-12-24 14:14:45.818297',NULL,'~',1,0.35,0.33,0.3,'Strength bands: fits to one wire maker''s table for 1.4401, a single source.
Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',1,523.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_historicalmaterial" VALUES(17,'[]','aluminium','Aluminium','6061-T6',26000000000.0,69000000000.0,2700.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',170,1,45,'2026-12-24 14:14:45.863285',NULL,'~',1,NULL,NULL,NULL,'',1,NULL,NULL,NULL,NULL,NULL,'non-ferrous');
INSERT INTO "materials_historicalmaterial" VALUES(23,'[[0.001, 0.008, 2100000000.0, 0.12]]','shop-wire','Shop wire é','',80000000000.0,205000000000.0,7800.0,0.5,1,'Bench',0,0,46,'2026-12-24 14:14:45.871848',NULL,'+',NULL,NULL,NULL,NULL,'',1,NULL,NULL,NULL,NULL,NULL,'');
CREATE TABLE "materials_material" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "slug" varchar(50) NOT NULL UNIQUE, "name" varchar(80) NOT NULL, "standard" varchar(80) NOT NULL, "shear_modulus" real NOT NULL, "youngs_modulus" real NOT NULL, "density" real NOT NULL, "allowable_share" real NOT NULL, "is_steel" bool NOT NULL, "source" text NOT NULL, "order" integer unsigned NOT NULL CHECK ("order" >= 0), "retired" bool NOT NULL, "fatigue_share_1e5" real NULL, "fatigue_share_1e6" real NULL, "fatigue_share_1e7" real NULL, "further_sources" text DEFAULT '' NOT NULL, "max_temperature" real NULL, "modulus_slope" real NULL, "peened_share_1e5" real NULL, "peened_share_1e6" real NULL, "peened_share_1e7" real NULL, "wire_family" varchar(20) DEFAULT '' NOT NULL, CONSTRAINT "material_shear_modulus_range" CHECK (("shear_modulus" >= 99990000.99990001 AND "shear_modulus" <= 300030000000.0)), CONSTRAINT "material_youngs_modulus_range" CHECK (("youngs_modulus" >= 249975002.49975002 AND "youngs_modulus" <= 750075000000.0)), CONSTRAINT "material_density_range" CHECK (("density" >= 499.95000499950004 AND "density" <= 23002.3)), CONSTRAINT "material_allowable_share_range" CHECK (("allowable_share" >= 0.04999500049995001 AND "allowable_share" <= 1.0001)), CONSTRAINT "material_moduli_agree" CHECK (("youngs_modulus" >= ("shear_modulus" * 1.9998000199980002) AND "youngs_modulus" <= ("shear_modulus" * 3.0003))), CONSTRAINT "material_fatigue_share_1e5_range" CHECK (("fatigue_share_1e5" >= 0.04999500049995001 AND "fatigue_share_1e5" <= 0.6700670000000001)), CONSTRAINT "material_fatigue_share_1e6_range" CHECK (("fatigue_share_1e6" >= 0.04999500049995001 AND "fatigue_share_1e6" <= 0.6700670000000001)), CONSTRAINT "material_fatigue_share_1e7_range" CHECK (("fatigue_share_1e7" >= 0.04999500049995001 AND "fatigue_share_1e7" <= 0.6700670000000001)), CONSTRAINT "material_peened_share_1e5_range" CHECK (("peened_share_1e5" >= 0.04999500049995001 AND "peened_share_1e5" <= 0.6700670000000001)), CONSTRAINT "material_peened_share_1e6_range" CHECK (("peened_share_1e6" >= 0.04999500049995001 AND "peened_share_1e6" <= 0.6700670000000001)), CONSTRAINT "material_peened_share_1e7_range" CHECK (("peened_share_1e7" >= 0.04999500049995001 AND "peened_share_1e7" <= 0.6700670000000001)), CONSTRAINT "material_max_temperature_range" CHECK (("max_temperature" >= 73.14268573142687 AND "max_temperature" <= 973.247315)), CONSTRAINT "material_modulus_slope_range" CHECK (("modulus_slope" >= 0.0 AND "modulus_slope" <= 0.0010001)), CONSTRAINT "material_fatigue_shares_fall" CHECK ((("fatigue_share_1e5" IS NULL AND "fatigue_share_1e6" IS NULL AND "fatigue_share_1e7" IS NULL) OR ("fatigue_share_1e5" IS NOT NULL AND "fatigue_share_1e6" IS NOT NULL AND "fatigue_share_1e7" IS NOT NULL AND "fatigue_share_1e6" <= ("fatigue_share_1e5") AND "fatigue_share_1e7" <= ("fatigue_share_1e6")))), CONSTRAINT "material_peened_shares_fall" CHECK ((("peened_share_1e5" IS NULL AND "peened_share_1e6" IS NULL AND "peened_share_1e7" IS NULL) OR ("fatigue_share_1e5" IS NOT NULL AND "fatigue_share_1e6" IS NOT NULL AND "fatigue_share_1e7" IS NOT NULL AND "peened_share_1e5" IS NOT NULL AND "peened_share_1e6" IS NOT NULL AND "peened_share_1e7" IS NOT NULL AND "peened_share_1e6" <= ("peened_share_1e5") AND "peened_share_1e7" <= ("peened_share_1e6")))), CONSTRAINT "material_wire_family_known" CHECK ("wire_family" IN ('', 'cold-drawn', 'tempered', 'stainless', 'non-ferrous')));
INSERT INTO "materials_material" VALUES(1,'music-wire','Music wire','ASTM A228',79300000000.0,207000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. References quote G from 79.3 to 82.7 GPa. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',10,0,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',393.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_material" VALUES(2,'oil-tempered','Oil-tempered wire','ASTM A229',77200000000.0,196500000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',20,0,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',393.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_material" VALUES(3,'hard-drawn','Hard-drawn wire','ASTM A227',78000000000.0,197000000000.0,7850.0,0.4,1,'Our own test',30,0,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',393.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_material" VALUES(4,'chrome-silicon','Chrome-silicon','ASTM A401',77200000000.0,203400000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',40,0,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',518.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_material" VALUES(5,'chrome-vanadium','Chrome-vanadium','ASTM A232',77200000000.0,203400000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',50,0,0.42,0.4,0.38,'Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',491.15,0.00025,0.49,0.47,0.46,'tempered');
INSERT INTO "materials_material" VALUES(6,'stainless-302','Stainless 302/304','ASTM A313 (302/304)',69000000000.0,193000000000.0,7920.0,0.35,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. References quote G as 69 and as 73.1 GPa. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',60,0,0.35,0.33,0.3,'Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.
Strength under 0.3 mm: ASTM A313 at 0.012 in, as InterWire lists it. Thinner wire is stronger.',523.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_material" VALUES(7,'stainless-316','Stainless 316','ASTM A313',69000000000.0,193000000000.0,7970.0,0.33,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',70,0,0.35,0.33,0.3,'Strength bands: fits to one wire maker''s table for 1.4401, a single source.
Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',523.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_material" VALUES(8,'stainless-17-7ph','Stainless 17-7 PH','ASTM A313',75800000000.0,203400000000.0,7670.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',80,0,0.35,0.33,0.3,'Strength bands: weakly founded, being a line through two points in ODOP''s material table, a single source, lowered 4 % to meet a wire maker''s range.
Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',613.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_material" VALUES(9,'spring-steel','Spring steel','generic',79300000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',90,0,NULL,NULL,NULL,'Modulus slope: SpringONE, a single source.',NULL,0.00025,NULL,NULL,NULL,'tempered');
INSERT INTO "materials_material" VALUES(10,'spring-steel-hot-rolled','Spring steel, hot-rolled','generic',78500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',100,0,0.36,0.33,0.3,'Strength bands: one supplier''s minimum for 51CrV4, a single source.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Modulus slope: SpringONE, a single source.',NULL,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_material" VALUES(11,'patented-steel','Patented steel wire','EN 10270-1',81500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',110,0,0.36,0.33,0.3,'Strength bands: for grade SM, fits 0 to 3 % under the EN 10270 minima as SpringONE lists them; they agree with makers'' data sheets.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',373.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_material" VALUES(12,'phosphor-bronze','Phosphor bronze','ASTM B159',43100000000.0,103400000000.0,8860.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets. Strength bands: Shigley''s Mechanical Engineering Design, table 10-4, as quoted by me-toolbox 0.0.18.',120,0,0.35,0.33,0.3,'Fatigue shares: ODOP''s material table, a single source; its figures for bronze, the first capped at bronze''s static share.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',393.15,0.0004,0.4,0.39,0.36,'non-ferrous');
INSERT INTO "materials_material" VALUES(13,'beryllium-copper','Beryllium copper','ASTM B197',48300000000.0,127600000000.0,8250.0,0.45,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',130,0,0.35,0.33,0.3,'Strength bands: weakly founded, being a line through two points in ODOP''s material table, a single source.
Fatigue shares: ODOP''s material table, a single source; its figures for bronze, the first capped at bronze''s static share.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',393.15,0.0004,0.4,0.39,0.36,'non-ferrous');
INSERT INTO "materials_material" VALUES(14,'inconel-600','Inconel 600','',75800000000.0,214000000000.0,8440.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',140,0,NULL,NULL,NULL,'Highest temperature: wire makers'' tables.',643.15,NULL,NULL,NULL,NULL,'non-ferrous');
INSERT INTO "materials_material" VALUES(15,'inconel-x750','Inconel X-750','',79300000000.0,214000000000.0,8250.0,0.4,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',150,0,0.35,0.33,0.3,'Strength bands: weakly founded, being a line through two points in ODOP''s material table, a single source.
Fatigue shares: ODOP''s material table, a single source; its figures for bronze, the first capped at bronze''s static share.',NULL,NULL,0.4,0.39,0.36,'non-ferrous');
INSERT INTO "materials_material" VALUES(16,'titanium','Titanium','Ti-6Al-4V',44000000000.0,113800000000.0,4430.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',160,0,NULL,NULL,NULL,'',NULL,NULL,NULL,NULL,NULL,'non-ferrous');
INSERT INTO "materials_material" VALUES(17,'aluminium','Aluminium','6061-T6',26000000000.0,69000000000.0,2700.0,0.35,0,'Nominal room-temperature values, compiled from published calculators, ODOP''s material table and wire makers'' data sheets.',170,1,NULL,NULL,NULL,'',NULL,NULL,NULL,NULL,NULL,'non-ferrous');
INSERT INTO "materials_material" VALUES(18,'patented-steel-sh','Patented steel wire SH','EN 10270-1 SH',81500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values for EN 10270 wire, not taken from the standard itself.',112,0,0.36,0.33,0.3,'Strength bands: fits 0 to 3 % under the EN 10270 minima as SpringONE lists them, a single source.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.
Strength under 0.3 mm: grade DH at 0.3 mm, as SpringONE lists it. Thinner wire is stronger.',373.15,0.00025,0.42,0.39,0.36,'cold-drawn');
INSERT INTO "materials_material" VALUES(19,'chrome-silicon-fd','Chrome-silicon FDSiCr','EN 10270-2 FDSiCr',79500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values for EN 10270 wire, not taken from the standard itself.',114,0,0.36,0.33,0.3,'Strength bands: fits 0 to 3 % under the EN 10270 minima as SpringONE lists them, a single source.
Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',523.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_material" VALUES(20,'chrome-silicon-vd','Chrome-silicon VDSiCr','EN 10270-2 VDSiCr',79500000000.0,206000000000.0,7850.0,0.45,1,'Nominal room-temperature values for EN 10270 wire, not taken from the standard itself.',116,0,0.42,0.4,0.38,'Strength bands: fits 0 to 3 % under the EN 10270 minima as SpringONE lists them; they agree with makers'' data sheets.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.
Fatigue shares: those of chrome-vanadium valve wire in ODOP''s table, by analogy.',523.15,0.00025,0.49,0.47,0.46,'tempered');
INSERT INTO "materials_material" VALUES(21,'stainless-4310','Stainless 1.4310','EN 10270-3 1.4310 NS',70000000000.0,185000000000.0,7900.0,0.35,1,'Nominal room-temperature values for EN 10270-3 wire as drawn, not taken from the standard itself. Strength bands: fits 0 to 2 % under Stahl-Becker''s table of minima.',65,0,0.35,0.33,0.3,'Fatigue shares: ODOP''s material table, a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',523.15,0.0004,0.35,0.34,0.33,'stainless');
INSERT INTO "materials_material" VALUES(22,'door-spring-wire','Garage door spring wire','oil-tempered',79300000000.0,206800000000.0,7850.0,0.45,1,'Moduli and average strengths, not minima, from one parts seller''s program, a single source.',25,0,0.36,0.33,0.3,'Fatigue shares: ODOP''s material table. Shigley''s table 10-8 is a second source for wire that is not peened; the peened shares have a single source.
Highest temperature: wire makers'' tables.
Modulus slope: SpringONE, a single source.',393.15,0.00025,0.42,0.39,0.36,'tempered');
INSERT INTO "materials_material" VALUES(23,'shop-wire','Shop wire é','',80000000000.0,205000000000.0,7800.0,0.5,1,'Bench',0,0,NULL,NULL,NULL,'',NULL,NULL,NULL,NULL,NULL,'');
CREATE TABLE "materials_strengthband" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "min_diameter" real NOT NULL, "max_diameter" real NOT NULL, "coefficient" real NOT NULL, "exponent" real NOT NULL, "material_id" bigint NOT NULL REFERENCES "materials_material" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "band_min_diameter_range" CHECK (("min_diameter" >= 4.999500049995001e-06 AND "min_diameter" <= 0.20002)), CONSTRAINT "band_max_diameter_range" CHECK (("max_diameter" >= 4.999500049995001e-06 AND "max_diameter" <= 0.20002)), CONSTRAINT "band_coefficient_range" CHECK (("coefficient" >= 4999500.0499950005 AND "coefficient" <= 7000700000.0)), CONSTRAINT "band_exponent_range" CHECK (("exponent" >= 0.0 AND "exponent" <= 1.0001)), CONSTRAINT "band_rises" CHECK ("min_diameter" < ("max_diameter")));
INSERT INTO "materials_strengthband" VALUES(1,0.0001,6.50000000000000056898e-03,2211000000.0,0.145,1);
INSERT INTO "materials_strengthband" VALUES(2,0.0005,0.0127,1855000000.0,0.187,2);
INSERT INTO "materials_strengthband" VALUES(3,0.0007,0.0127,1783000000.0,0.19,3);
INSERT INTO "materials_strengthband" VALUES(4,0.0016,0.0095,1974000000.0,0.108,4);
INSERT INTO "materials_strengthband" VALUES(5,0.0008,0.0111,2005000000.0,0.168,5);
INSERT INTO "materials_strengthband" VALUES(6,0.0003,0.0025,1867000000.0,0.146,6);
INSERT INTO "materials_strengthband" VALUES(7,0.0025,0.005,2065000000.0,0.263,6);
INSERT INTO "materials_strengthband" VALUES(8,0.005,0.01,2911000000.0,0.478,6);
INSERT INTO "materials_strengthband" VALUES(9,0.0001,0.0006,1000000000.0,0.0,12);
INSERT INTO "materials_strengthband" VALUES(10,0.0006,0.002,913000000.0,0.028,12);
INSERT INTO "materials_strengthband" VALUES(11,0.002,0.0075,932000000.0,0.064,12);
INSERT INTO "materials_strengthband" VALUES(14,0.00026,0.01,2010000000.0,0.093,8);
INSERT INTO "materials_strengthband" VALUES(15,0.01,0.025,1280000000.0,0.0,10);
INSERT INTO "materials_strengthband" VALUES(16,0.0003,0.0038,1931000000.0,0.165,11);
INSERT INTO "materials_strengthband" VALUES(17,0.0038,0.02,2163000000.0,0.252,11);
INSERT INTO "materials_strengthband" VALUES(18,0.0003,0.005,2171000000.0,0.167,18);
INSERT INTO "materials_strengthband" VALUES(19,0.005,0.02,2490000000.0,0.255,18);
INSERT INTO "materials_strengthband" VALUES(20,0.0008,0.0047,2061000000.0,0.082,19);
INSERT INTO "materials_strengthband" VALUES(21,0.0047,0.017,2268000000.0,0.137,19);
INSERT INTO "materials_strengthband" VALUES(22,0.0008,0.0025,2053000000.0,0.051,20);
INSERT INTO "materials_strengthband" VALUES(23,0.0025,0.0065,2122000000.0,0.106,20);
INSERT INTO "materials_strengthband" VALUES(24,0.0065,0.01,2130000000.0,0.113,20);
INSERT INTO "materials_strengthband" VALUES(25,0.00026,0.01,1215000000.0,0.015,13);
INSERT INTO "materials_strengthband" VALUES(26,0.00026,0.01,1284000000.0,0.052,15);
INSERT INTO "materials_strengthband" VALUES(27,0.0001,0.0002,2200000000.0,0.0,21);
INSERT INTO "materials_strengthband" VALUES(28,0.0002,0.001,1894000000.0,0.093,21);
INSERT INTO "materials_strengthband" VALUES(29,0.001,0.003,1900000000.0,0.161,21);
INSERT INTO "materials_strengthband" VALUES(30,0.003,0.01,1994000000.0,0.203,21);
INSERT INTO "materials_strengthband" VALUES(31,0.005,0.01,2162000000.0,0.211,22);
INSERT INTO "materials_strengthband" VALUES(32,5.0e-05,0.0003,2660000000.0,0.0,18);
INSERT INTO "materials_strengthband" VALUES(33,0.0001,0.0003,2180000000.0,0.0,6);
INSERT INTO "materials_strengthband" VALUES(34,0.0005,0.006,1500000000.0,0.1,7);
INSERT INTO "materials_strengthband" VALUES(35,0.001,0.008,2100000000.0,0.12,23);
CREATE UNIQUE INDEX "auth_group_permissions_group_id_permission_id_0cd325b0_uniq" ON "auth_group_permissions" ("group_id", "permission_id");
CREATE INDEX "auth_group_permissions_group_id_b120cbf9" ON "auth_group_permissions" ("group_id");
CREATE INDEX "auth_group_permissions_permission_id_84c5c92e" ON "auth_group_permissions" ("permission_id");
CREATE UNIQUE INDEX "auth_user_groups_user_id_group_id_94350c0c_uniq" ON "auth_user_groups" ("user_id", "group_id");
CREATE INDEX "auth_user_groups_user_id_6a12ed8b" ON "auth_user_groups" ("user_id");
CREATE INDEX "auth_user_groups_group_id_97559544" ON "auth_user_groups" ("group_id");
CREATE UNIQUE INDEX "auth_user_user_permissions_user_id_permission_id_14a6b632_uniq" ON "auth_user_user_permissions" ("user_id", "permission_id");
CREATE INDEX "auth_user_user_permissions_user_id_a95ead1b" ON "auth_user_user_permissions" ("user_id");
CREATE INDEX "auth_user_user_permissions_permission_id_1fbb5f2c" ON "auth_user_user_permissions" ("permission_id");
CREATE INDEX "django_admin_log_content_type_id_c4bce8eb" ON "django_admin_log" ("content_type_id");
CREATE INDEX "django_admin_log_user_id_c564eba6" ON "django_admin_log" ("user_id");
CREATE UNIQUE INDEX "django_content_type_app_label_model_76bd3d3b_uniq" ON "django_content_type" ("app_label", "model");
CREATE UNIQUE INDEX "auth_permission_content_type_id_codename_01ab375a_uniq" ON "auth_permission" ("content_type_id", "codename");
CREATE INDEX "auth_permission_content_type_id_2f476e4b" ON "auth_permission" ("content_type_id");
CREATE INDEX "axes_accessattempt_user_agent_ad89678b" ON "axes_accessattempt" ("user_agent");
CREATE INDEX "axes_accessattempt_ip_address_10922d9c" ON "axes_accessattempt" ("ip_address");
CREATE INDEX "axes_accessattempt_username_3f2d4ca0" ON "axes_accessattempt" ("username");
CREATE UNIQUE INDEX "axes_accessattempt_username_ip_address_user_agent_8ea22282_uniq" ON "axes_accessattempt" ("username", "ip_address", "user_agent");
CREATE INDEX "axes_accessfailurelog_user_agent_ea145dda" ON "axes_accessfailurelog" ("user_agent");
CREATE INDEX "axes_accessfailurelog_ip_address_2e9f5a7f" ON "axes_accessfailurelog" ("ip_address");
CREATE INDEX "axes_accessfailurelog_username_a8b7e8a4" ON "axes_accessfailurelog" ("username");
CREATE INDEX "axes_accesslog_user_agent_0e659004" ON "axes_accesslog" ("user_agent");
CREATE INDEX "axes_accesslog_ip_address_86b417e5" ON "axes_accesslog" ("ip_address");
CREATE INDEX "axes_accesslog_username_df93064b" ON "axes_accesslog" ("username");
CREATE INDEX "materials_strengthband_material_id_2e9f5813" ON "materials_strengthband" ("material_id");
CREATE TRIGGER band_no_overlap_insert BEFORE insert ON materials_strengthband
    WHEN EXISTS (
        SELECT 1 FROM materials_strengthband
        WHERE material_id = NEW.material_id AND id IS NOT NEW.id
        AND min_diameter < NEW.max_diameter AND NEW.min_diameter < max_diameter
    )
    BEGIN SELECT RAISE(ABORT, 'strength bands overlap'); END;
CREATE TRIGGER band_no_overlap_update BEFORE update ON materials_strengthband
    WHEN EXISTS (
        SELECT 1 FROM materials_strengthband
        WHERE material_id = NEW.material_id AND id IS NOT NEW.id
        AND min_diameter < NEW.max_diameter AND NEW.min_diameter < max_diameter
    )
    BEGIN SELECT RAISE(ABORT, 'strength bands overlap'); END;
CREATE INDEX "materials_historicalmaterial_id_55539ece" ON "materials_historicalmaterial" ("id");
CREATE INDEX "materials_historicalmaterial_slug_4c9147b1" ON "materials_historicalmaterial" ("slug");
CREATE INDEX "materials_historicalmaterial_history_date_9e946275" ON "materials_historicalmaterial" ("history_date");
CREATE INDEX "materials_historicalmaterial_history_user_id_1ff34f63" ON "materials_historicalmaterial" ("history_user_id");
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('django_migrations',36);
INSERT INTO "sqlite_sequence" VALUES('django_admin_log',0);
INSERT INTO "sqlite_sequence" VALUES('django_content_type',13);
INSERT INTO "sqlite_sequence" VALUES('auth_permission',52);
INSERT INTO "sqlite_sequence" VALUES('auth_group',1);
INSERT INTO "sqlite_sequence" VALUES('auth_user',1);
INSERT INTO "sqlite_sequence" VALUES('axes_accessattempt',0);
INSERT INTO "sqlite_sequence" VALUES('axes_accesslog',0);
INSERT INTO "sqlite_sequence" VALUES('materials_strengthband',35);
INSERT INTO "sqlite_sequence" VALUES('auth_group_permissions',7);
INSERT INTO "sqlite_sequence" VALUES('materials_historicalmaterial',46);
INSERT INTO "sqlite_sequence" VALUES('materials_material',23);
INSERT INTO "sqlite_sequence" VALUES('auth_user_groups',1);
COMMIT;
