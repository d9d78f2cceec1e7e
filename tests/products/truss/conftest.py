import pytest


@pytest.fixture
def rated(request, tmp_path):
    """A spec file that holds the test module's `RATED`."""
    path = tmp_path / "rated.toml"
    path.write_text(request.module.RATED, encoding="utf-8")
    return path
