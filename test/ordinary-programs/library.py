import asyncio, getpass, os, pathlib, subprocess, tempfile


async def echo():
    server = await asyncio.start_server(lambda _, writer: writer.write(b"hello\n"), "127.0.0.1", 0)
    reader, _ = await asyncio.open_connection(*server.sockets[0].getsockname())
    return await reader.readline()


assert asyncio.run(echo()) == b"hello\n"
assert subprocess.check_output(["echo", "hello"]) == b"hello\n"
assert getpass.getuser() and pathlib.Path.home().is_dir()
with tempfile.TemporaryDirectory() as folder:
    assert os.listdir(folder) == []
print("ok")
