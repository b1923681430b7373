// `agon-arena/agents`: what a plug-in's agent is written against. All of it is kept working in later versions.
export { defineAgent, type AgentDefinition, type Policy, type Question } from './agent';
