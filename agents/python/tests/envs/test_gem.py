import numpy as np
import pytest

from agon_arena import ArenaError, Step, Trajectory, advantages, make, make_vec

FIRST, SECOND = "player_0", "player_1"


def calculator(reply):
    return f"It is {sum(map(int, reply.split()[1:]))}." if reply.startswith("add ") else None


def test_several_agents_get_dicts():
    env = make("tictactoe")
    observations, infos = env.reset(seed=0)
    assert env.rules in observations[FIRST]
    situation = infos[FIRST].pop("situation")
    assert situation and situation in observations[FIRST] and env.rules not in situation
    assert infos == {
        FIRST: {"is_to_act": True, "legal_actions": tuple("012345678")},
        SECOND: {"is_to_act": False, "situation": ""},
    }
    for cell in "03142":
        (agent,) = observations
        observations, *results, _ = env.step({agent: rf"Not \boxed{{8}}, but \boxed{{{cell}}}."})
    assert list(observations) == [FIRST, SECOND]
    assert results == [{FIRST: 1, SECOND: -1}, {FIRST: True, SECOND: True}, {FIRST: False, SECOND: False}]


def test_an_illegal_move_spends_a_turn_and_the_cap_truncates():
    env = make("tictactoe", opponent="random", max_steps=2)
    env.reset(seed=0)
    observation, *results, info = env.step(r"\boxed{9}")
    assert (results, len(info["legal_actions"])) == ([0, False, False], 9)
    assert info["refusal"] in observation and info["refusal"] not in info["situation"]
    assert env.step("Hmm.")[1:4] == (0, False, True)


@pytest.mark.parametrize("plain", [False, True])
@pytest.mark.parametrize("spec", ["chameleon", "snake", "negotiation", "duel"])
def test_random_actions_are_legal(spec, plain):
    envs = make_vec(spec, 2, plain=plain)
    envs.reset(seed=0)
    for _ in range(12):
        infos = envs.step(envs.sample_random_action())[4]
        assert not any("refusal" in info for env in infos for info in env.values())


@pytest.mark.parametrize("mode", ["same-step", "next-step"])
def test_autoreset_numbers_the_episodes(mode):
    spec = "kuhn-poker:cards=5"
    single, envs = make(spec, opponent="random"), make_vec(spec, 3, opponent="random", autoreset=mode)
    assert envs.reset(seed=10)[0] == [single.reset(10 + i)[0] for i in range(3)]
    endings = [(single.reset(10 + i), single.step("bet"))[1] for i in range(3)]
    observations, rewards, terminated, _, infos = envs.step(["bet"] * 3)
    assert (rewards, terminated) == ([ending[1] for ending in endings], [True] * 3)
    finals = [info["final_obs"] for info in infos] if mode == "same-step" else observations
    assert finals == [ending[0] for ending in endings]
    if mode == "next-step":
        observations, *results, _ = envs.step(["ignored"] * 3)
        assert results == [[0] * 3, [False] * 3, [False] * 3]
    assert observations == [single.reset(13 + i)[0] for i in range(3)]


def test_histories():
    def seen(history):
        env = make("tictactoe", opponent="random", history=history)
        return env.reset(seed=0)[0], env.step("4")[0]

    first, second = seen("latest")
    opening, chat = seen("chat")
    news = chat[2]["content"]
    assert second.endswith(news) and make("tictactoe").rules not in news
    assert opening == [{"role": "user", "content": first}]
    assert chat == [*opening, {"role": "assistant", "content": "4"}, {"role": "user", "content": news}]
    assert seen("outputs")[1] == f"{first}\n\n{news}"
    assert seen("transcript")[1] == f"{first}\n\n4\n\n{news}"
    assert seen(len) == (1, 3)


@pytest.mark.parametrize("mode", ["same-step", "next-step"])
def test_a_history_is_one_seats_and_one_episodes(mode):
    envs = make_vec("kuhn-poker", 1, history="chat", autoreset=mode)
    envs.reset(seed=0)
    envs.step([{FIRST: r"My secret is safe. \boxed{bet}"}])
    (observations,), _, _, _, (infos,) = envs.step([{SECOND: "fold"}])
    finals = observations if mode == "next-step" else {agent: infos[agent]["final_obs"] for agent in infos}
    assert [len(chat) for chat in finals.values()] == [3, 3]
    assert "My secret" in str(finals[FIRST]) and "My secret" not in str(finals[SECOND])
    if mode == "next-step":
        (observations,), *_ = envs.step([{FIRST: "ignored"}])
    assert len(observations[FIRST]) == 1


def test_a_tool_answers_ten_times_an_episode_while_the_game_stays_put():
    env = make("tictactoe", opponent="random", tools=[calculator], history="chat", max_steps=2)
    for _ in range(2):
        env.reset(seed=0)
        for call in range(10):
            chat, *results, info = env.step(f"add {call} 1")
            assert (chat[-1]["content"], len(chat)) == (f"It is {call + 1}.", 3 + 2 * call)
            assert (results, len(info["legal_actions"])) == ([0, False, False], 9)
        assert "refusal" in env.step("add 20 22")[4]


def test_a_tool_holds_up_only_its_own_environment_and_autoreset_renews_its_calls():
    envs = make_vec("kuhn-poker", 2, opponent="random", tools=[calculator], max_tool_calls=1)
    envs.reset(seed=0)
    for _ in range(2):
        observations, _, terminated, _, _ = envs.step(["add 1 2", "bet"])
        assert (observations[0], terminated) == ("It is 3.", [False, True])
        assert envs.step(["bet", "bet"])[2] == [True, True]


@pytest.mark.parametrize(("history", "pairs"), [("recent-3", 2), ("recent-5", 4)])
def test_a_recent_history_keeps_its_pictures_and_the_rules(history, pairs):
    env = make("2048", history=history, observe="image", image_size=32)
    pictures = [env.reset(seed=0)[1]["image"]]
    moves = ["up", "left", "down", "right", "up"]
    for move in moves:
        chat, *_, info = env.step(move)
        pictures.append(info["image"])
    assert [message["content"] for message in chat[1::2]] == moves[-pairs:]
    assert [message["image"] for message in chat[::2]] == pictures[-pairs - 1 :]
    assert [env.rules in message["content"] for message in chat[::2]] == [True] + [False] * pairs
    assert "empty cell:" not in chat[-1]["content"]


def test_one_agent_may_be_keyed_and_kept_from_the_rules():
    env = make("sokoban", keyed=True, rules=False)
    observations, _ = env.reset(seed=0)
    assert env.rules not in observations[FIRST] and "# Situation" in observations[FIRST]
    assert [list(result) for result in env.step({FIRST: "up"})] == [[FIRST]] * 5


def test_single_turn_games_end_at_every_step_of_a_vector():
    envs, single = make_vec("sort#7", 2), make("sort")
    assert envs.reset()[0] == [single.reset(seed)[0] for seed in (7, 8)]
    observations, _, terminated, _, _ = envs.step(envs.sample_random_action())
    assert (observations, terminated) == ([single.reset(seed)[0] for seed in (9, 10)], [True, True])


def test_pictures_come_as_png():
    _, info = make("tictactoe", opponent="random", image_size=32).reset()
    assert info["image"].startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("misuse", "message"),
    [
        (lambda: make("tictactoo"), "tictactoe"),
        (lambda: make("tictactoe", oponent="random"), "no option oponent"),
        (lambda: make("tictactoe", history="all"), "history must be"),
        (lambda: make("tictactoe", plugins="sticks.mjs"), "as a list"),
        (lambda: make("tictactoe", agon="/no/such/agon"), "Cannot find .* AGON_BIN"),
        (lambda: make("tictactoe", plugins=["absent.mjs"]), "absent.mjs"),
        (lambda: make("tictactoe", url="127.0.0.1"), "must start with http"),
        (lambda: make("tictactoe").step({FIRST: "4"}), "(?i)reset"),
        (lambda: make("tictactoe").step("4"), "dict by agent"),
        (lambda: make("tictactoe").step({"player_2": "4"}), "dict by agent"),
        (lambda: make("tictactoe").step({FIRST: object()}), "only text"),
        (lambda: make_vec("tictactoe", 2).step([{}]), "list of 2"),
        (lambda: advantages("rae", [Trajectory("g", "0", [float("nan")])]), "finite"),
    ],
)
def test_misuse_is_explained(misuse, message):
    with pytest.raises(ArenaError, match=message):
        misuse()


def test_advantages_match_a_worked_example():
    episodes = [[0, 1], np.array([0, 0, 1], np.float32), [Step(0), Step(-1, tokens=3)]]
    batch = [Trajectory("game", "0", steps, group="deal") for steps in episodes]
    rebn, grpo = advantages("rebn:gamma=0.9", batch), advantages("grpo", batch)
    assert rebn.returns[1] == [1, 1, 1]
    expected = [0.6046, 0.7225, 0.4985, 0.6046, 0.7225, -1.5174, -1.6353]
    assert np.concatenate(rebn.advantages) == pytest.approx(expected, abs=1e-4)
    assert np.concatenate(grpo.advantages) == pytest.approx([0.7071] * 5 + [-1.4142] * 2, abs=1e-4)


def test_baselines_carry_over_between_batches():
    win = Trajectory("game", "0", [1])
    first = advantages("rae", [win])
    second = advantages("rae", [win], first.baselines)
    assert first.advantages + second.advantages == advantages("rae", [win, win]).advantages
    assert second.advantages < first.advantages
