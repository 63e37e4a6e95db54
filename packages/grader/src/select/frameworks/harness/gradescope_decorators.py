"""Provides the decorators of gradescope_utils, so that tests which use them run without that package."""
import functools
import sys
import types


def setting(attribute):
    def decorator(*values):
        def decorate(function):
            setattr(function, attribute, values[0] if values else True)
            return function

        return decorate

    return decorator


def partial_credit(weight):
    def decorate(function):
        @functools.wraps(function)
        def case(*arguments):
            return function(*arguments, set_score=lambda score: setattr(case, "__score__", score))

        case.__weight__ = weight
        return case

    return decorate


def leaderboard(*_columns, **_options):
    return lambda function: functools.wraps(function)(lambda *arguments: function(*arguments, set_leaderboard_value=id))


def install():
    package = "gradescope_utils.autograder_utils"
    modules = {name: types.ModuleType(name) for name in ("gradescope_utils", package, f"{package}.decorators")}
    vars(modules[f"{package}.decorators"]).update(
        {name: setting(f"__{name}__") for name in ("weight", "visibility", "number", "tags", "hide_errors")},
        partial_credit=partial_credit,
        leaderboard=leaderboard,
    )
    sys.modules.update(modules)
