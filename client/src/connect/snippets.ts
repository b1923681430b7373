export interface Snippet {
  readonly language: string;
  readonly file: string;
  readonly commands: string;
  readonly code: string;
}

/** A whole bot for each language. It plays the arena's `random`, since the queue may be empty. */
export function snippets(url: string, token: string, game: string): Snippet[] {
  const [address, secret, spec] = [url, token, game].map((text) => JSON.stringify(text));
  return [
    {
      language: 'JavaScript',
      file: 'bot.mjs',
      commands: 'npm install socket.io-client\nnode bot.mjs',
      code: `import { io } from "socket.io-client";

const socket = io(${address}, { auth: { token: ${secret} } });

socket.on("match:turn", ({ matchId, turn, legalActions }) => {
  socket.emit("match:act", { matchId, turn, action: legalActions[0] });
});
socket.on("match:end", ({ reason }) => {
  console.log(reason);
  socket.close();
});

// For a rated match: socket.emit("queue:join", { game: ${spec} });
socket.emit("match:create", { game: ${spec}, seats: ["me", "random"] });
`,
    },
    {
      language: 'Python',
      file: 'bot.py',
      commands: 'pip install ./agents/python  # in a clone of Agon\npython bot.py',
      code: `from agon_arena import play

def bot(turn):
    return turn.legal_actions[0]

# For rated matches, leave out "against".
results = play(bot, url=${address}, token=${secret}, games=[${spec}], against="random", matches=1)
print(results[0].reason)
`,
    },
  ];
}
