import multiprocessing

if __name__ == "__main__":
    with multiprocessing.Pool(2) as pool:
        assert pool.map(abs, [-2, 3]) == [2, 3]
    print("ok")
