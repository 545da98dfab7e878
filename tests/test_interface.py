import exgen


def test_every_public_name_is_there_and_documented():
    assert [name for name in exgen.__all__ if not getattr(exgen, name).__doc__] == []
