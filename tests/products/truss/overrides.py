import tablegen


def load(path, **keys):
    """The truss with some of its keys changed; `chord__wall` stands for `truss.chord.wall`."""
    return tablegen.load(path, {f"truss.{key.replace('__', '.')}": value for key, value in keys.items()})
