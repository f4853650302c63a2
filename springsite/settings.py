"""Settings. docs/deployment.md describes the environment variables."""

import os
from datetime import timedelta

from springsite import environment
from springsite._assets import ASSETS_DIR

# The matrices here are small, and BLAS threads in several workers only fight each other.
# This must be set before numpy is first imported.
for _variable in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
    os.environ.setdefault(_variable, "1")

DEBUG = environment.flag("SPRINGSITE_DEBUG")
HTTPS = environment.flag("SPRINGSITE_HTTPS")
PROXY_COUNT = environment.whole_number("SPRINGSITE_PROXY_COUNT", default=1 if HTTPS else 0)
PUBLIC_HOSTS = environment.hosts("SPRINGSITE_ALLOWED_HOSTS")
ALLOWED_HOSTS = [*PUBLIC_HOSTS, "localhost", "127.0.0.1", "[::1]"]
DATA_DIR = environment.data_folder("SPRINGSITE_DATA_DIR")
SECRET_KEY = environment.secret_key("SPRINGSITE_SECRET_KEY", DATA_DIR / "secret-key")
DATABASES = {"default": environment.database("DATABASE_URL", DATA_DIR / "springsite.sqlite3")}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

if HTTPS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$", r"^readyz$"]
    # Browsers' preload lists ask for a year, so the default month commits no one for good.
    SECURE_HSTS_SECONDS = environment.whole_number("SPRINGSITE_HSTS_SECONDS", 30 * 24 * 3600)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# Signing in to the admin leaves the public pages without cookies.
SESSION_COOKIE_PATH = CSRF_COOKIE_PATH = "/admin/"

INSTALLED_APPS = [
    "springsite",
    "calculators",
    "materials",
    "axes",
    "django_htmx",
    "import_export",
    "simple_history",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "springsite.headers.content_security_policy",
    "springsite._refusals.middleware",
    "springsite.postgresql.deadline.middleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "springsite.outage.DatabaseOutageMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "springsite.urls"
WSGI_APPLICATION = "springsite.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]

AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
# The lockout is by address. By user name, a stranger could keep an admin out.
AXES_LOCKOUT_PARAMETERS = ["ip_address"]
AXES_CLIENT_IP_CALLABLE = "springsite.proxy.client_address"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_HANDLER = "springsite.lockout.Handler"
AXES_LOCKOUT_TEMPLATE = "locked_out.html"

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

USE_I18N = False
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATIC_ROOT = DATA_DIR / "static"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.InMemoryStorage"},
    "staticfiles": {"BACKEND": "springsite.storage.StaticStorage"},
}
# Serves the plain names straight from the source, also before anything is collected.
WHITENOISE_USE_FINDERS = True

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        # A visitor's typing mistake (400) or dead link (404) is no error of the server's.
        "django.request": {"level": "ERROR"},
    },
}
