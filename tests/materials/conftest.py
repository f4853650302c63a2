import pytest
from django.contrib.auth.models import Group

from materials.models import Material


@pytest.fixture
def editor(client, django_user_model):
    """A client signed in as a member of the ready group."""
    user = django_user_model.objects.create_user("editor", is_staff=True)
    user.groups.add(Group.objects.get(name="Material editors"))
    client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    return client


@pytest.fixture
def music():
    return Material.objects.get(slug="music-wire")


@pytest.fixture
def stainless():
    """With three bands, as it was before it gained one for thin wire."""
    preset = Material.objects.get(slug="stainless-302")
    preset.bands.filter(exponent=0).delete()
    preset.history.first().delete()
    return preset
